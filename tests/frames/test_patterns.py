"""From Ding's lines to slots, with no database."""

import pytest

from lexnet.cypher.dictionary import Dictionary
from lexnet.loaders.ding.entries import entries_of
from lexnet.services.frames.slots import labels
from lexnet.services.frames.transfers import TransferReader
from tests.entries import entry, sense

CASES = """\
jdm. etw. malen {vt} :: to paint sb. sth. => paint: iobj obj / malen: acc dat
etw. (an jdn.) funken {vt} :: to radio sth. (to sb.) => radio: obj p(to) / funken: acc p(an)
funken; morsen {vt} (an) :: to beam; to radio (to) => beam: obj p(to) / funken: acc p(an)
etw. durchrasen {vt} :: to race through sth. => race: p(through) / durchrasen: acc
etw. umkippen {vt} :: to tip over sth. => tip over: obj / umkippen: acc
über etw. hüpfen {vi} :: to hop over sth. => hop: p(over) / hüpfen: p(über)
einzäunen {vt} :: to fence in => fence in: obj / einzäunen: acc
tippen {vi} auf :: to tap on => tap: p(on) / tippen: p(auf)
jdn. einlassen {vt} :: to let in sb. => let in: obj / einlassen: acc
etw. aus etw. angeln {vt} :: to hook sth. out of sth. => hook: obj p(out of) / angeln: acc p(aus)
sich sonnen {vr} :: to sun oneself => sun: refl / sonnen: refl
sonnen {vr} :: to bask => bask: / sonnen: refl
jdn. dazu locken, etw. zu tun {vt} :: to lure sb. to do sth. => lure: inf obj / locken: acc inf
jdn. zu etw. reizen {vt} :: to goad sb. into doing sth. => goad: ing obj p(into) / reizen: acc p(zu)
ahnen, dass … {v} :: to sense that … => sense: fin / ahnen: fin
jdm. raten; zureden, etw. zu tun {v} :: to urge sb. to do sth. => urge: inf obj / raten: dat inf
jdn. einer Sache zeihen {vt} :: to tax sb. with sth. => tax: obj p(with) / zeihen: acc gen
trotzen {+Dat.} {vi} :: to defy sth. => defy: obj / trotzen: dat
jdn./ein Tier impfen {vt} :: to jab sb./an animal => jab: obj / impfen: acc
an etw. nagen {vi} :: to gnaw {gnawed; gnawn} [Br.] at / on sth. => gnaw: p(at) p(on) / nagen: p(an)
etw. mit etw. süßen :: to dose sth.; to lace sth. with sth. => dose: obj p(with) / süßen: acc p(mit)
auf jdn. zählen {vi} :: to bank (up)on sb. => bank: p(on) p(upon) / zählen: p(auf)
zu etw. kippen {vi} :: to flip (over) to sth. => flip: p(to) / kippen: p(zu)
etw. (mit dem Besen) kehren {vt} :: to sweep sth. (with a broom) => sweep: obj / kehren: acc
etw. in Brand setzen {vt} :: to set sth. on fire => set on fire: obj / in Brand setzen: acc
um sich schlagen {vi} :: to flail => flail: / um sich schlagen:
Gier {f} (nach etw.) :: greed (for sth.) => greed: p(for) / Gier: p(nach)
"""


def transfers_of(line, from_english=True):
    german, english = line.split(" :: ")
    first = entries_of([german], [english], from_english)[0]
    languages = ("en", "de") if from_english else ("de", "en")
    return transfers_in(first, *languages)


def transfers_in(tree, lang, to):
    reader = TransferReader(Dictionary("test", lang, to))
    return list(reader.transfers(tree["hdw"], tree["superhom"][0]["hom"][0]))


def described(transfer, by_case=True):
    source = " ".join([f"{transfer.word}:", *labels(transfer.source_slots)])
    target = " ".join([f"{transfer.target}:", *labels(transfer.target_slots, by_case)])
    return f"{source} / {target}"


@pytest.mark.parametrize("case", CASES.splitlines())
def test_a_line_gives_its_slots(case):
    line, expected = case.split(" => ")
    assert described(transfers_of(line)[0]) == expected


@pytest.mark.parametrize(
    ("german", "cases"),
    [
        ("auf etw. bauen", {}),
        ("auf jdn./etw. bauen", {"auf": "acc"}),
        ("auf etw. {+Dat.} bauen", {"auf": "dat"}),
        ("an/gegen etw. bauen", {"gegen": "acc"}),
    ],
)
def test_a_case_is_given_only_where_it_is_known(german, cases):
    (slot,) = transfers_of(f"{german} {{vi}} :: to build on sth.")[0].target_slots
    assert dict(slot.cases) == cases


def test_a_person_answers_a_person():
    (transfer,) = transfers_of("jdm. etw. liefern {vt} :: to supply sb. with sth.")
    assert [slot.name for slot in transfer.source_slots] == ["obj", "p"]
    assert [slot.name for slot in transfer.target_slots] == ["iobj", "obj"]


def test_german_can_be_the_source():
    (transfer,) = transfers_of("jdm. etw. leihen {vt} :: to lend sth. to sb.", from_english=False)
    assert described(transfer, by_case=False) == "leihen: iobj obj / lend: obj p(to)"


def test_another_target_language_needs_only_its_grammar():
    depend = entry("depend", sense(xlat=["dipendere da qc"], comp=["on"]), pos="v")
    assert described(transfers_in(depend, "en", "it")[0]) == "depend: p(on) / dipendere: p(da)"
    assert described(transfers_in(depend, "en", "fi")[0]) == "depend: p(on) / dipendere da qc:"
