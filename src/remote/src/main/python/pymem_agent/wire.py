"""Reads requests without allocating a container, and quotes text for replies."""

# The kit sends "op" first and the other fields in the order of the SPI's parameters, so the
# scanner keeps the values and passes over the names.
values: "list[object]" = []
_numbers: "list[int]" = []
_DIGITS = {str(digit): digit for digit in range(10)}
_ESCAPES = {'"': '"', "\\": "\\", "/": "/", "n": "\n", "r": "\r", "t": "\t", "b": "\b", "f": "\f"}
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
            at = _string(text, at + 1)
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
    word = ""
    char = text[at]
    while char != '"':
        if char == "\n":
            raise Malformed("a string is never closed")
        if char == "\\":
            at += 1
            if text[at] == "u":
                char = _unicode_escape(text, at + 1)
                at += 4
            elif text[at] in _ESCAPES:
                char = _ESCAPES[text[at]]
            else:
                raise Malformed("a string has an unknown escape")
        word += char
        at += 1
        char = text[at]
    values.append(word)
    return at + 1


def _unicode_escape(text: str, at: int) -> str:
    digits = ""
    while len(digits) < 4:
        if text[at] not in _HEX:
            raise Malformed("a string has a short \\u escape")
        digits += text[at]
        at += 1
    return chr(int(digits, 16))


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
    quoted = '"'
    for char in text:
        code = ord(char)
        if 32 <= code < 127 and char not in '"\\':
            quoted += char
        else:
            quoted += f"\\u{code if code < 0x10000 else 0xFFFD:04x}"
    return quoted + '"'


def array(numbers: "list[int]") -> str:
    """The numbers as a JSON array."""
    text = ""
    index = 0
    while index < len(numbers):
        text += f",{numbers[index]}" if index else f"{numbers[index]}"
        index += 1
    return f"[{text}]"
