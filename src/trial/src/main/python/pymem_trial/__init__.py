"""Python's half of a trial: it loads a subject, varies it and measures it. The kit judges.

One request names a subject, a variation and an experiment, and one JSON record says what was seen.
`dispatch` takes the request in the interpreter under test. It hands it to a `host`, a process of
the same interpreter that has loaded the subject's file, where a `worker` performs it.
"""
