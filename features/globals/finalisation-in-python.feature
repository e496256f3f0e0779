@python @edition-2
Feature: Finalising the runtime, in real programs
  Nothing inside a runtime can report on its end. These scenarios start a second process of the
  same Python, and read what the finalisers print there as it shuts down.

  Background:
    Given these behaviours, unless the profile chooses others:
      | leaked objects at finalisation | freed | left alive |
      | frozen objects at finalisation | freed | left alive |
    And this Python runs:
      """
      import os, subprocess, sys

      PRELUDE = '''
      import gc, os, sys
      class Loud:
          def __init__(self, name): self.line = name.encode() + b" "
          def __del__(self, write=os.write): write(1, self.line)
      def cycle(name):
          made = Loud(name)
          made.me = made
          return made
      '''

      def run(*command, **options):
          "The exit status, and the words that were printed."
          try: done = subprocess.run(command, stdout=subprocess.PIPE, text=True, timeout=8, **options)
          except OSError as refusal: raise NotImplementedError("cannot start %s: %s" % (command[0], refusal))
          if done.returncode == 77: raise NotImplementedError("the second process lacks a module or a library")
          return done.returncode, done.stdout.split()

      def exit_after(source):
          guarded = "try: exec(%r)\nexcept ImportError: os._exit(77)" % source
          return run(sys.executable or "python", "-c", PRELUDE + guarded)
      """

  @RUN-3 @detail
  Rule: Finalising the runtime frees what is mortal and leaves what is immortal

    @id:at-exit
    Scenario Outline: <object> is finalised once as the process ends
      When this Python runs:
        """
        ending = exit_after('''<source>''')
        """
      Then in Python, "ending" is (0, ['it'])

      Examples:
        | object                      | source          |
        | A cycle that a global holds | x = cycle("it") |

      @thorough
      Examples: Other places
        | object                                   | source                                                                                                                            |
        | A global                                 | x = Loud("it")                                                                                                                    |
        | Garbage, with the collector off          | gc.disable()\ncycle("it")                                                                                                         |
        | A class's attribute                      | class A: x = Loud("it")                                                                                                           |
        | A global of another module               | sys.modules["made"] = type(sys)("made")\nsys.modules["made"].x = cycle("it")                                                      |
        | A local of a suspended generator         | x = (lambda x: (yield))(Loud("it"))\nnext(x)                                                                                      |
        | The value of a context variable          | import contextvars\nx = contextvars.ContextVar("x")\nx.set(Loud("it"))                                                            |
        | What a thread's local store holds        | import threading\nx = threading.local()\nx.x = Loud("it")                                                                         |
        | An argument of an exit function          | import atexit\natexit.register(id, Loud("it"))                                                                                    |
        | An object that its finaliser brings back | class A(Loud):\n  def __del__(self, kept=[], base=Loud): base.__del__(self); kept.append(self)\nx = A("it")                       |
        | A cycle in a second interpreter          | import _interpreters\n_interpreters.run_string(_interpreters.create(), sys.orig_argv[2].partition("try:")[0] + "x = cycle('it')") |

    @thorough @id:leaked-at-exit
    Scenario: A reference to an object was leaked
      When this Python runs:
        """
        ending = exit_after('''
        import ctypes
        ctypes.pythonapi.Py_IncRef(ctypes.py_object(Loud("leaked")))
        ''')
        """
      Then the outcome depends on the profile's choice of "leaked objects at finalisation":
        | freed      | in Python, "ending" is (0, ['leaked']) |
        | left alive | in Python, "ending" is (0, [])         |

    @id:frozen-at-exit
    Scenario: One cycle is frozen, and another is not
      When this Python runs:
        """
        status, printed = exit_after('''
        from gc import freeze
        gc.disable()
        cycle("frozen")
        freeze()
        cycle("free")
        ''')
        """
      Then the outcome depends on the profile's choice of "frozen objects at finalisation":
        | freed      | in Python, "status, sorted(printed)" is (0, ['free', 'frozen']) |
        | left alive | in Python, "status, printed" is (0, ['free'])                   |

    @thorough @id:embedded
    Scenario: A program that embeds Python finalises it twice, and starts it again
      This needs a shared Python library and a C compiler. The second run finds the cached 7 where
      it was, and a collector that works.

      Given this Python runs:
        """
        import shlex, sysconfig, tempfile

        HOST = '''
        #include <dlfcn.h>
        #include <string.h>
        int main(int count, char **orders) {
          void *python = dlopen(orders[1], RTLD_NOW | RTLD_GLOBAL);
          if (!python) return 77;
          for (int at = 2; at < count; at++) {
            if (!strcmp(orders[at], "start")) ((void (*)(void))dlsym(python, "Py_Initialize"))();
            else if (!strcmp(orders[at], "finalise")) ((int (*)(void))dlsym(python, "Py_FinalizeEx"))();
            else if (((int (*)(char *))dlsym(python, "PyRun_SimpleString"))(orders[at])) return 1;
          }
          return 0;
        }
        '''
        library = "%s/libpython%s.so" % tuple(sysconfig.get_config_vars("LIBDIR", "LDVERSION"))
        if not os.path.exists(library): raise NotImplementedError("there is no shared library " + library)
        """
      When this Python runs:
        """
        report = PRELUDE + "os.write(1, b'%d ' % id(7))\n"
        with tempfile.TemporaryDirectory() as folder:
            compiler = shlex.split(os.environ.get("CC", "")) or ["cc"]
            if run(*compiler, "-xc", "-", "-o", folder + "/host", "-ldl", input=HOST)[0]:
                raise NotImplementedError("the embedding program does not compile")
            status, printed = run(
                folder + "/host", library,
                "start", report + "gc.disable(); x = cycle('first')", "finalise", "finalise",
                "start", report + "cycle('collected'); gc.collect(); x = Loud('second')", "finalise",
                env=dict(os.environ, PYTHONHOME=sys.base_prefix),
            )
        """
      Then in Python, "status, [word for word in printed if word.isalpha()]" is (0, ['first', 'collected', 'second'])
      And in Python, "printed[0] == printed[2]" is True
