package org.pymemtck.assurance;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * The comments of a class, as Markdown.
 *
 * @param methods the public methods in the order of the source, each with its comment or none
 */
record Javadocs(Class<?> type, String comment, Map<Method, String> methods) {
  /** Reads the classes of one package of a module under src. */
  static List<Javadocs> ofPackage(String module, String name) {
    Path folder =
        Checkout.ROOT.resolve("src/" + module + "/src/main/java/" + name.replace('.', '/'));
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8);
        Stream<Path> listed = Files.list(folder)) {
      List<Path> sources =
          listed.filter(file -> file.toString().endsWith(".java")).sorted().toList();
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
      List<Javadocs> classes = new ArrayList<>();
      for (CompilationUnitTree unit : task.parse()) {
        for (Tree declared : unit.getTypeDecls()) {
          if (declared instanceof ClassTree tree) {
            classes.add(
                read(
                    Class.forName(name + "." + tree.getSimpleName()),
                    tree,
                    part ->
                        markdown(
                            Trees.instance(task).getDocComment(TreePath.getPath(unit, part)))));
          }
        }
      }
      return classes;
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("cannot read " + folder, e);
    }
  }

  String firstSentence() {
    return comment.split("(?<=\\.)\\s", 2)[0];
  }

  private static Javadocs read(Class<?> type, ClassTree tree, Function<Tree, String> comments) {
    Map<Method, String> methods = new LinkedHashMap<>();
    for (Tree member : tree.getMembers()) {
      if (member instanceof MethodTree written) {
        Stream.of(type.getMethods())
            .filter(method -> written.getName().contentEquals(method.getName()))
            .filter(method -> written.getParameters().size() == method.getParameterCount())
            .forEach(method -> methods.putIfAbsent(method, comments.apply(member)));
      }
    }
    return new Javadocs(type, comments.apply(tree), methods);
  }

  private static String markdown(String javadoc) {
    return Objects.toString(javadoc, "")
        .replaceFirst("(?ms)^\\s*@(?:param|throws|return)\\b.*", "")
        .replaceAll("\\s+", " ")
        .replaceAll("\\{@(?:code|link) (?:\\w*#(?=\\w))?((?:[^{}]|\\{[^{}]*})*)}", "`$1`")
        .replaceAll(" ?</?(?:ul|p)>", "")
        .replaceAll(" ?<li>", "\n- ")
        .strip();
  }
}
