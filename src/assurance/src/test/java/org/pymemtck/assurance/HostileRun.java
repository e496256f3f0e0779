package org.pymemtck.assurance;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A run of a child whose name and messages are out to break every format, with every status. */
final class HostileRun {
  static final String MARKUP = "<script>alert(1)</script><img src=x onerror=alert(2)>]]>|";
  private static final String JSON = "x://" + MARKUP + "\\u001b[31m\\u0007\\u0000\\\"";

  private HostileRun() {}

  static Outcome into(Path folder) throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("child.sh"),
            """
            text='%s'
            while read -r line; do
              case $line in
                *'"hello"'*) printf '{"value":{"protocol":1,"name":"%%s","version":"1","build":""}}\\n' "$text";;
                *'"same"'*) echo '{"value":true}';;
                *'"integer"'*) printf '{"refused":"%%s"}\\n' "$text";;
                *'"create"'*) printf '{"error":"%%s"}\\n' "$text";;
                *'"character"'*) printf '{"unsupported":"%%s"}\\n' "$text";;
                *) echo '{}';;
              esac
            done
            """
                .formatted(JSON));
    return Outcome.run(
            folder,
            "--exec",
            "sh '" + script + "'",
            "--profile",
            "cpython-3.11",
            "--rule",
            "SGL-1,SGL-2,STR-1,INT-2,IMM-2",
            "--allure",
            "--baseline",
            Files.writeString(folder.resolve("known"), "INT-2"))
        .expect(1, MARKUP);
  }
}
