"""Short ways to write entries in the standard design."""


def sense(definition=None, *, xlat=(), syn=(), **attributes):
    """A sense. `xlat` and `syn` take words, or whole nodes."""
    node = {"def": definition} if definition else {}
    for name, targets in (("xlat", xlat), ("syn", syn)):
        if targets:
            node[name] = [{"spel": t} if isinstance(t, str) else t for t in targets]
    return node | attributes


def entry(hdw, *senses, pos="n"):
    """An entry of one part of speech. A sense is a node, or just its definition."""
    hom = {"pos": pos} if pos else {}
    hom["sens"] = [sense(s) if isinstance(s, str) else s for s in senses]
    return {"hdw": hdw, "superhom": [{"hom": [hom]}]}
