"""Seeded damage to a text, for fuzzing the parsers."""

import random
import re

_PIECES = re.compile(r"\w+|\s+|.", re.DOTALL)


def damaged(texts, count, seed):
    """Texts with a few words dropped, doubled, swapped or borrowed from the others."""
    chance = random.Random(seed)
    split = [_PIECES.findall(text) for text in texts]
    words = sorted({word for pieces in split for word in pieces} | {"\0", "é", "(*", "*)", '"', "0", "9" * 30, "-"})
    for _ in range(count):
        pieces = list(chance.choice(split))
        for _ in range(chance.choice((1, 1, 1, 2, 4))):
            here, there = chance.randrange(len(pieces)), chance.randrange(len(pieces))
            kin = [each for each in pieces if each[:1].isalnum() == pieces[here][:1].isalnum()]
            pieces[here] = chance.choice(
                ("", pieces[here] * 2, pieces[there], chance.choice(words), chance.choice(kin))
            )
        yield "".join(pieces)
