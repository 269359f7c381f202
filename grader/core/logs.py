import logging
import re

# One-time links and join codes are long path segments. Passwords in URLs come before an @.
_SECRETS = re.compile(r"(?<=/)[\w-]{16,}(?=/(?:\s|$))|(?<=:)[^\s:/@]+(?=@)", re.ASCII)


class RedactingFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        return _SECRETS.sub("***", super().format(record))
