"""The labels by which Ding, and the FreeDict dictionaries made from it, name subject areas."""

_NAMES = """adm agr anat arch archeol art astrol astron auto aviat biochem biol bot chem comp
    constr cook econ electr elektr envir fin geogr geol hist insur jur ling lit mach math med meteo
    mil min mus myc naut ornith pharm phil photo phys pol print psych relig school sci soc sport
    statist stud tech techn telco textil transp zool"""
_SUBJECT_AREAS = frozenset(_NAMES.split())


def is_subject_area(label: str) -> bool:
    return label.rstrip(".") in _SUBJECT_AREAS
