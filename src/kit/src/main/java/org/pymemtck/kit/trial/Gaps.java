package org.pymemtck.kit.trial;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pymemtck.spi.PythonSource.Ending;

/** Tells a gap, which is something that only this Python lacks, from a slip in the source. */
final class Gaps {
  /** What some CPython from 3.8 on has in its module builtins. */
  private static final Set<String> BUILTINS =
      Set.of(
          """
          ArithmeticError AssertionError AttributeError BaseException BaseExceptionGroup
          BlockingIOError BrokenPipeError BufferError BytesWarning ChildProcessError
          ConnectionAbortedError ConnectionError ConnectionRefusedError ConnectionResetError
          DeprecationWarning EOFError Ellipsis EncodingWarning EnvironmentError Exception
          ExceptionGroup False FileExistsError FileNotFoundError FloatingPointError FutureWarning
          GeneratorExit IOError ImportCycleError ImportError ImportWarning IndentationError
          IndexError InterruptedError IsADirectoryError KeyError KeyboardInterrupt LookupError
          MemoryError ModuleNotFoundError NameError None NotADirectoryError NotImplemented
          NotImplementedError OSError OverflowError PendingDeprecationWarning PermissionError
          ProcessLookupError PythonFinalizationError RecursionError ReferenceError
          ResourceWarning RuntimeError RuntimeWarning StopAsyncIteration StopIteration
          SyntaxError SyntaxWarning SystemError SystemExit TabError TimeoutError True TypeError
          UnboundLocalError UnicodeDecodeError UnicodeEncodeError UnicodeError
          UnicodeTranslateError UnicodeWarning UserWarning ValueError Warning WindowsError
          ZeroDivisionError __build_class__ __debug__ __import__ abs aiter all anext any ascii
          bin bool breakpoint bytearray bytes callable chr classmethod compile complex delattr
          dict dir divmod enumerate eval exec filter float format frozendict frozenset getattr
          globals hasattr hash hex id input int isinstance issubclass iter len list locals map
          max memoryview min next object oct open ord pow print property range repr reversed
          round sentinel set setattr slice sorted staticmethod str sum super tuple type vars zip"""
              .split("\\s+"));

  private static final Pattern UNDEFINED = Pattern.compile("name '(\\w+)' is(?: not|n't) defined");
  private static final Pattern NO_ATTRIBUTE = Pattern.compile("has no attribute|no such attribute");
  private static final Pattern NO_PLAIN_ATTRIBUTE =
      Pattern.compile("^'(\\w+)' object has no attribute '(?!__)");

  /** Syntax that some Python lacks: how to spot it in source, and a statement that needs it. */
  private record Syntax(String sign, String sample) {
    boolean isIn(String source) {
      return Pattern.compile(sign, Pattern.MULTILINE).matcher(source).find();
    }
  }

  /** The newest that the CPython which lints the kit's own source reads. */
  private static final Syntax TEMPLATES = new Syntax("\\b(r?t|tr)[\"']", "t''");

  private static final List<Syntax> NEWER_SYNTAX =
      List.of(
          new Syntax("\\basync def\\b", "async def f(): yield [x async for x in await f()]"),
          new Syntax("[(\\[,] *\\*\\w", "[*a, *b], (*a,), {*a}, {**a}"),
          new Syntax(":=", "(a := 1)"),
          new Syntax(", */ *[,)]", "def f(a, /): pass"),
          new Syntax("@\\w[\\w.]*\\[", "@a[0]\n def f(): pass"),
          new Syntax("\\bwith \\(", "with (a as b, c as d): pass"),
          new Syntax("\\bmatch .+:", "match a:\n  case 1: pass"),
          new Syntax("\\bexcept *\\*", "try: pass\n except* A: pass"),
          new Syntax("[\\w)}\\]]\\[(.*, *)?\\*|: \\*\\w", "a[*b]"),
          new Syntax("\\b(def|class) \\w+\\[|\\btype \\w+ *[=\\[]", "type A[T] = T"),
          new Syntax("\\bf([\"']).*\\{[^}]*(\\1|\\\\)", "f'{'a'}'"),
          new Syntax("\\b(def|class|type) \\w+\\[[^\\]]*=", "type A[T = int] = T"),
          new Syntax("\\bexcept\\*? [\\w.]+,", "try: pass\n except A, B: pass"),
          TEMPLATES,
          new Syntax("\\blazy (import|from) ", "lazy import a"),
          new Syntax("[(\\[{]\\*.* for ", "[*a for a in b]"));

  private Gaps() {}

  static boolean isSyntaxError(Ending ending) {
    return Set.of("SyntaxError", "IndentationError", "TabError").contains(ending.raised());
  }

  /**
   * Whether a Python that could not read some source lacks syntax which the source may need.
   *
   * @param linted whether the source is known to be right
   * @param reads whether that Python compiles a program
   */
  static boolean lacksSyntax(String source, boolean linted, Predicate<String> reads) {
    return (linted ? List.of(TEMPLATES) : NEWER_SYNTAX)
        .stream()
            .filter(syntax -> linted || syntax.isIn(source))
            .anyMatch(syntax -> !reads.test("if 0:\n " + syntax.sample() + "\n"));
  }

  /** Whether an exception is about a module, a name or an ability that another Python may have. */
  static boolean lacksAnythingElse(Ending ending, String source) {
    String message = ending.message();
    return switch (ending.raised()) {
      case "ImportError", "ModuleNotFoundError", "NotImplementedError" -> true;
      case "NameError" -> {
        Matcher name = UNDEFINED.matcher(message);
        yield name.find() && BUILTINS.contains(name.group(1));
      }
      case "AttributeError" ->
          NO_ATTRIBUTE.matcher(message).find() && !isOwnObject(message, source);
      default -> message.equals("can't start new thread");
    };
  }

  /** None, and a class with no base, have the same plain attributes in every Python. */
  private static boolean isOwnObject(String message, String source) {
    Matcher type = NO_PLAIN_ATTRIBUTE.matcher(message);
    return message.startsWith("'Marked' ")
        || (type.find()
            && (type.group(1).equals("NoneType")
                || source.contains("class " + type.group(1) + ":")));
  }
}
