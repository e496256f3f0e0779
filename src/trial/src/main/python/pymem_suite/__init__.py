"""Makes subjects of a user's pytest tests: it repeats each, and measures. The kit judges.

`dispatch` takes the kit's requests in the interpreter under test. It starts a `host`, which is the
user's own pytest with the C probe `watch` loaded. The host collects the tests once, and forks
workers. There `growth` finds what the runs of a test leave behind, and `shortage` fails the
allocations that the extension makes in it.
"""
