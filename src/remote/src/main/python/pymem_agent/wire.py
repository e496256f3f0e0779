"""Reads requests without allocating a container, and quotes text for replies."""

# The kit sends "op" first and the other fields in the order of the SPI's parameters, so the
# scanner keeps the values and passes over the names.
values: "list[object]" = []
_numbers: "list[int]" = []
_DIGITS = {str(digit): digit for digit in range(10)}
_ESCAPES = {'"': '"', "\\": "\\", "/": "/", "n": "\n", "r": "\r", "t": "\t", "b": "\b", "f": "\f"}
_LONGEST_WORD = 256
_HEX = "0123456789abcdefABCDEF"


class Malformed(Exception):
    """The line is not a request."""


def scan(text: str, at: int) -> int:
    """Fills `values` from the line that starts at `at`, and returns where the next one starts.

    The text must end with a line feed.
    """
    if text[at] != "{":
        raise Malformed("a request starts with {")
    while True:
        char = text[at]
        while char != ":":
            if char == "\n":
                return at + 1
            at += 1
            char = text[at]
        at += 1
        while text[at] == " ":
            at += 1
        char = text[at]
        if char == '"':
            is_source = len(values) == 1 and values[0] == "evaluate"
            at = _long_string(text, at + 1) if is_source else _string(text, at + 1)
        elif char == "[":
            at = _array(text, at + 1)
        elif char == "t" or char == "f":
            values.append(char == "t")
        else:
            at = _number(text, at, values)


def forget() -> None:
    """Lets go of the last request, so that none of it is counted by the next."""
    values.clear()
    _numbers.clear()


def _string(text: str, at: int) -> int:
    start = at
    word = ""
    char = text[at]
    while char != '"':
        if char == "\n":
            raise Malformed("a string is never closed")
        if at - start > _LONGEST_WORD:
            return _long_string(text, start)
        if char == "\\":
            char = _escape(text, at + 1)
            at += _escape_length(text, at + 1)
        word += char
        at += 1
        char = text[at]
    values.append(_pairs_joined(word) if at - start > len(word) else word)
    return at + 1


def _long_string(text: str, at: int) -> int:
    """Source code, for which speed matters more than the temporaries that running it makes too."""
    rest = text[at : text.index("\n", at)]
    length = rest.replace("\\\\", "..").replace('\\"', "..").find('"')
    if length < 0:
        raise Malformed("a string is never closed")
    stretches = []
    for stretch in rest[:length].split("\\\\"):
        runs = stretch.split("\\")
        for index in range(1, len(runs)):
            run = runs[index]
            runs[index] = _escape(run + "\n", 0) + run[_escape_length(run, 0) :]
        stretches.append("".join(runs))
    word = "\\".join(stretches)
    values.append(_pairs_joined(word) if "\\ud" in rest or "\\uD" in rest else word)
    return at + length + 1


def _escape(text: str, at: int) -> str:
    """The character that the text after a backslash stands for."""
    if text[at] in _ESCAPES:
        return _ESCAPES[text[at]]
    if text[at] != "u":
        raise Malformed("a string has an unknown escape")
    digits = ""
    while len(digits) < 4:
        at += 1
        if text[at] not in _HEX:
            raise Malformed("a string has a short \\u escape")
        digits += text[at]
    return chr(int(digits, 16))


def _escape_length(text: str, at: int) -> int:
    return 5 if text[at] == "u" else 1


def _pairs_joined(word: str) -> str:
    """JSON escapes a character past U+FFFF as two surrogates."""
    at = 1
    while at < len(word):
        if 0xDC00 <= ord(word[at]) < 0xE000 and 0xD800 <= ord(word[at - 1]) < 0xDC00:
            code = 0x10000 + (ord(word[at - 1]) - 0xD800 << 10) + ord(word[at]) - 0xDC00
            word = word[: at - 1] + chr(code) + word[at + 1 :]
        else:
            at += 1
    return word


def _array(text: str, at: int) -> int:
    while text[at] != "]":
        if text[at] == "," or text[at] == " ":
            at += 1
        else:
            at = _number(text, at, _numbers)
    values.append(_numbers)
    return at + 1


def _number(text: str, at: int, into: "list[int] | list[object]") -> int:
    negative = text[at] == "-"
    if negative:
        at += 1
    char = text[at]
    if char not in _DIGITS:
        raise Malformed("a value is not a string, an integer, a boolean or an array of integers")
    number = 0
    while char in _DIGITS:
        number = number * 10 + _DIGITS[char]
        at += 1
        char = text[at]
    into.append(-number if negative else number)
    return at


def quote(text: str) -> str:
    """The text as a JSON string in ASCII."""
    return '"' + "".join([_quoted(char) for char in text]) + '"'


def _quoted(char: str) -> str:
    code = ord(char)
    if 32 <= code < 127 and char not in '"\\':
        return char
    if code < 0x10000:
        return f"\\u{code:04x}"
    return f"\\u{0xD7C0 + (code >> 10):04x}\\u{0xDC00 + (code & 0x3FF):04x}"


def array(numbers: "list[int]") -> str:
    """The numbers as a JSON array."""
    text = ""
    index = 0
    while index < len(numbers):
        text += f",{numbers[index]}" if index else f"{numbers[index]}"
        index += 1
    return f"[{text}]"


def encode(value: object) -> str:
    """What an observer returns, as JSON."""
    if value is True or value is False:
        return "true" if value else "false"
    if isinstance(value, int):
        return f"{value}"
    if isinstance(value, str):
        return quote(value)
    if isinstance(value, dict):
        return _record(value)
    if not isinstance(value, list) and not isinstance(value, tuple):
        raise TypeError(f"the protocol has no form for a {type(value).__name__}")
    text = ""
    index = 0
    while index < len(value):
        text += ("," if index else "") + encode(value[index])
        index += 1
    return f"[{text}]"


def _record(fields: "dict[str, object]") -> str:
    return "{" + ",".join([quote(name) + ":" + encode(fields[name]) for name in fields]) + "}"
