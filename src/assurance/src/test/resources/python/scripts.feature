Feature: Failures whose scripts are tried
  @SCRIPT-1
  Rule: Each of these ends badly

    @id:tuple
    Scenario: A check on two values, with one tool
      Given the observing tools are loaded
      And this Python runs:
        """
        kept = [watched(Instance())]
        """
      Then in Python, "len(kept), kept == []" is (0, True)

    @id:crash
    Scenario: A crash
      When this Python runs:
        """
        import os
        """
      Then in Python, "os.abort()" is None

    @id:only-in-the-kit
    Scenario: A check that holds in plain Python
      When this Python runs:
        """
        import sys
        """
      Then in Python, "'pymem_agent' in sys.modules" is False
