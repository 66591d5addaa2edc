"""Seeded random dictionaries, with the kinds of text that break writers."""

import random

from lexnet.ldb.tree import children, senses

_SCRIPTS = ("quack", "Öl", "naïve", "città", "Straße", "слово", "λόγος", "詞典", "كلمة", "𐐷𐐯")
_MARKUP = ("rock 'n' roll", "R&D", "<b>", "a]]>b", '"so"', "c:\\dir", "{x}", "%s", "Mr.")
_CELLS = ("=1+1", "-ish", "@home", "'tis", "007", "1.10", "#N/A")
WORDS = (*_SCRIPTS, *_MARKUP, *_CELLS)
PUNCTUATED = ("yes, sir", "(a) one", "either; or", "to|fro")


class Generator:
    """Makes entries with the attributes in `allowed`: names separated by spaces, by node."""

    def __init__(self, seed, allowed, words=(*WORDS, *PUNCTUATED)):
        self._random = random.Random(seed)
        self._allowed, self._words = allowed, words

    def dictionary(self):
        headwords = self._random.sample(self._words, 8)
        entries = [{"hdw": hdw, "superhom": self._superhoms()} for hdw in headwords]
        self._state_senses(entries)
        return entries

    def any_tree(self, depth=0):
        """A node of no particular design. A name's depth and first letter decide its shape."""
        names = self._random.sample(("t", "t ü", "name", "id", "l", "l.x", "n", "n`"), 3)
        return {name: self._any_value(name, depth) for name in names if depth < 3 or name[0] != "n"}

    def _any_value(self, name, depth):
        if name in ("n", "n`"):
            return [self.any_tree(depth + 1) for _ in range(self._random.randint(1, 2))]
        return self._texts() if name[0] == "l" else self._random.choice(self._words)

    def _superhoms(self):
        count = self._random.randint(1, 2) if "num" in self._names("superhom") else 1
        return [self._superhom(str(n + 1) if count > 1 else None) for n in range(count)]

    def _superhom(self, num):
        parts = self._random.sample(("n", "v", "adj", "adv"), self._random.randint(1, 2))
        homs = [self._node("hom", pos=pos, sens=self._senses()) for pos in parts]
        return self._node("superhom", num=num, hom=homs)

    def _senses(self):
        is_numbered = "num" in self._names("superhom") and self._random.random() < 0.5
        numbers = ("1", "2a", "2b")[: self._random.randint(1, 3)]
        return [self._node("sens", snum=number if is_numbered else None) for number in numbers]

    def _names(self, kind):
        return self._allowed[kind].split()

    def _node(self, kind, **given):
        """A name with `!` is always there, one with `*` repeats, and one with `=` has choices."""
        node = {}
        for rule in self._names(kind):
            name, _, choices = rule.strip("!*").partition("=")
            if name != "senseno" and ("!" in rule or self._random.random() < 0.5):
                node[name] = self._value(name, "*" in rule, choices)
        return node | given

    def _value(self, name, repeats, choices):
        if choices:
            return self._random.choice(choices.replace("+", " ").split(","))
        if name in self._allowed:
            return [self._node(name) for _ in range(self._random.randint(1, 3 if repeats else 1))]
        # Numbered, since readers take two nodes that are alike for one.
        text = f"{self._random.choice(self._words)} {self._random.randrange(10**6)}"
        return self._texts() if repeats else text

    def _texts(self):
        return self._random.sample([w for w in self._words if ";" not in w], 2)

    def _state_senses(self, entries):
        found = [pair for entry in entries for pair in senses(entry)]
        for kind in ("syn", "rel"):
            rules = self._allowed.get(kind, "")
            for _, sense in found if "senseno" in rules else ():
                pointers = children(sense, kind)
                targets = self._random.sample(found, len(pointers))
                for pointer, (target, _) in zip(pointers, targets, strict=True):
                    if "senseno!" in rules or self._random.random() < 0.5:
                        pointer.update(spel=target.hdw, senseno=str(target))


EVERYTHING = {
    "superhom": "num hyph etym pron* altspel* origin",
    "altspel": "spel! note",
    "hom": "hnum gnd=m,f feat=trans,mass morph* paradigm xlat* syn*",
    "sens": "def! synset note* domain* tsubj* tobj* comp* source otherdef* xlat* syn* rel* "
    "genus* xmp* register",
    "otherdef": "text! lang=de,fr",
    "xlat": "spel! lang=de,fr senseno note gnd=m,f morph* domain* tsubj* tobj* comp* rank",
    "syn": "spel! senseno note",
    "rel": "type=hypernym,antonym,see,mero_part,phrase+of! spel! senseno",
    "genus": "spel! diff*",
    "xmp": "gloss! expl note cite tran*",
    "tran": "text! lang=de,fr",
}
