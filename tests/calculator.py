"""A pocket calculator: it evaluates a printed formula from the values that were printed before.

It shares no code with resect. Angles are radians here.
"""

import math
import re

FUNCTIONS = {
    "atan2": math.atan2,
    "arctan": math.atan,
    "arccos": math.acos,
    "sin": math.sin,
    "cos": math.cos,
    "cot": lambda angle: 1 / math.tan(angle),
    "√": math.sqrt,
}
CIRCLES = {"°": 360, " gon": 400, " mil": 6400}


class Calculator:
    def __init__(self):
        self.values = {"π": math.pi}

    def store(self, symbol, value):
        assert symbol not in self.values, f"{symbol} has two meanings"
        self.values[symbol] = value

    def evaluate(self, formula):
        self.tokens = self._tokens(formula)[::-1]
        value = self._sum()
        assert not self.tokens, f"{formula}: {self.tokens[::-1]} is left over"
        return value

    def _tokens(self, formula):
        """The longest symbol counts. One that is a sum must stand in brackets, and so is one."""
        names = sorted([*self.values, *FUNCTIONS], key=len, reverse=True)
        name = f"(?:{'|'.join(map(re.escape, names))})(?![₀-₉₋₊′″_*])"
        pattern = rf" *(?:({name})|(\d+)(°| gon| mil)?|([-−+/·(),²]))"
        tokens, at = [], 0
        while at < len(formula):
            found = re.compile(pattern).match(formula, at)
            assert found, f"nothing above defines '{formula[at:]}' in {formula}"
            symbol, number, unit, sign = found.groups()
            if number:
                tokens.append(int(number) * (math.tau / CIRCLES[unit] if unit else 1.0))
            else:
                tokens.append(self.values.get(symbol, symbol) if symbol else sign)
            at = found.end()
        return tokens

    def _takes(self, *signs):
        return self.tokens.pop() if self.tokens and self.tokens[-1] in signs else None

    def _sum(self):
        value = -self._product() if self._takes("−") else self._product()
        while sign := self._takes("+", "−"):
            value += self._product() * (1 if sign == "+" else -1)
        return value

    def _product(self):
        value = self._power()
        while self.tokens and self.tokens[-1] not in ("+", "−", ")", ","):
            if self._takes("/"):
                value /= self._power()
                # Whether a / b c divides by c is open to doubt, so no formula may be written so.
                assert not self.tokens or self.tokens[-1] in ("+", "−", ")", ",", "·")
            else:
                self._takes("·")
                value *= self._power()
        return value

    def _power(self):
        value = self._atom()
        return value**2 if self._takes("²") else value

    def _atom(self):
        token = self.tokens.pop()
        if token == "(":
            return self._arguments()[0]
        if token in FUNCTIONS:
            return FUNCTIONS[token](*(self._arguments() if self._takes("(") else [self._atom()]))
        assert isinstance(token, float), f"{token} stands where a value must"
        return token

    def _arguments(self):
        values = [self._sum()]
        while self._takes(","):
            values.append(self._sum())
        assert self._takes(")")
        return values
