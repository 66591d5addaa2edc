"""A small dictionary in each format, for the tests that treat all formats alike."""

TEI = """<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
<teiHeader><fileDesc><titleStmt><title>Italian-English</title></titleStmt></fileDesc></teiHeader>
<text><body>
<entry xml:id="c"><form><orth>città</orth><form type="infl"><orth>città</orth></form></form>
<gramGrp><pos>n</pos></gramGrp>
<sense n="1"><sense n="a"><cit type="trans"><quote>city, town</quote></cit></sense>
<cit type="example"><quote>in città</quote><cit type="trans"><quote>in town</quote></cit></cit>
<xr type="syn"><ref target="#b">borgo</ref></xr></sense>
<re><form><orth>~ alta</orth></form><def>upper town</def></re></entry>
<entry xml:id="b"><form><orth>borgo</orth></form><hom><pos>n</pos><def>village</def></hom></entry>
</body></text></TEI>
"""

LMF = """<?xml version='1.0' encoding='UTF-8'?>
<!DOCTYPE LexicalResource SYSTEM 'WN-LMF-1.4.dtd'>
<LexicalResource><Lexicon id="toy" label="Toy" language="en" version="1">
<LexicalEntry id="punt-n"><Lemma writtenForm="punt" partOfSpeech="n"/>
 <Sense id="punt-2" synset="kick" n="2"/>
<Sense id="punt-1" synset="punt" n="1"><SenseRelation relType="derivation" target="punt-3"/></Sense>
</LexicalEntry>
<LexicalEntry id="punt-v"><Lemma writtenForm="punt" partOfSpeech="v"/><Form writtenForm="punted"/>
 <Sense id="punt-3" synset="pole" subcat="vt"/></LexicalEntry>
<LexicalEntry id="craft"><Lemma writtenForm="craft" partOfSpeech="n"/>
 <Sense id="craft-1" synset="boat"/></LexicalEntry>
<LexicalEntry id="boat-n"><Lemma writtenForm="boat" partOfSpeech="n"/>
 <Sense id="boat-1" synset="boat"/></LexicalEntry>
<Synset id="punt" lexfile="noun.artifact"><Definition>a flat boat</Definition>
 <SynsetRelation relType="hypernym" target="boat"/><Example>"we hired a punt"</Example></Synset>
<Synset id="kick"><Definition>a kick</Definition>
 <SynsetRelation relType="also" target="boat"/></Synset>
<Synset id="pole"><Definition>push with a pole</Definition></Synset>
<Synset id="boat" members="boat-1 craft-1"><Definition>a thing that floats</Definition></Synset>
<SyntacticBehaviour id="vt" subcategorizationFrame="Somebody ----s something"/>
</Lexicon></LexicalResource>
"""

LIFT = """<?xml version="1.0"?>
<lift version="0.13">
<entry id="e1" order="2"><lexical-unit><form lang="it"><text>nuot-</text></form></lexical-unit>
<citation><form lang="it"><text>nuotare</text></form></citation>
<pronunciation><form lang="it-fonipa"><text>nwoˈtare</text></form></pronunciation>
<sense><grammatical-info value="Verb"/>
 <subsense id="s1"><gloss lang="en"><text>swim; float</text></gloss>
  <gloss lang="fr"><text>nager</text></gloss>
  <definition><form lang="en"><text>move <span class="b">in</span> water</text></form></definition>
  <example source="notebook 3"><form lang="it"><text>nuoto qui</text></form>
   <translation><form lang="en"><text>I swim here</text></form></translation></example>
  <trait name="semantic-domain-ddp4" value="7.2 Move"/>
  <field type="dialect"><form lang="en"><text>north</text></form></field></subsense>
</sense></entry>
<entry id="e2"><lexical-unit><form lang="it"><text>natare</text></form></lexical-unit>
<sense><relation type="Synonyms" ref="s1"/></sense></entry>
</lift>
"""

TOOLBOX = r"""\_sh v3.0  400  MDF 4.0

\lx città
\hm 1
\sd places
\ps n
\sn 1
\ge city; big_town
\gn kota
\de a large place where
people live
\rf text 4
\xv la città è bella
\xe the city is fine
\lf Gen = luogo
\le place
\sn 2
\ge citizens
\zz unheard of
\se città alta
\ge upper town
\dt 01/Feb/2020

\lx perché
\ps adv
\ge why
\ps conj
\ge because
"""

MYTHES = """UTF-8
punt|2
(noun)|skiff|boat (generic term)|barque (old)
(verb)|pole|row (antonym)
dozen|1
(noun)|12
"""

WIKTEXTRACT = """\
{"word": "punt", "lang_code": "en", "pos": "noun", "sounds": [{"ipa": "/pʌnt/"}], \
"forms": [{"form": "punts", "tags": ["plural"]}], \
"translations": [{"word": "Kahn", "code": "de", "tags": ["masculine"], "sense": "boat"}], \
"senses": [{"glosses": ["A flat boat."], "topics": ["nautical"], "hypernyms": [{"word": "boat"}], \
"translations": [{"word": "barchino", "lang_code": "it"}], "examples": [{"text": "Hire a punt."}]}]}
{"word": "punt", "lang_code": "en", "pos": "verb", \
"senses": [{"glosses": ["To move.", "To pole."], "tags": ["transitive", "UK"]}]}
"""

CSV = """headword,part of speech,definition,translation,synonyms
città,noun,"centro grande, abitato",city,metropoli; urbe
città,noun,"centro grande, abitato",town,
città,noun,i suoi abitanti,citizens,
perché,adverb,per quale ragione,why,
"""

SAMPLES = {
    "tei": TEI,
    "lmf": LMF,
    "lift": LIFT,
    "toolbox": TOOLBOX,
    "mythes": MYTHES,
    "wiktextract": WIKTEXTRACT,
    "csv": CSV,
}

WORDNET = {
    "data.noun": """  1 WordNet 9.9 is a toy.
00000001 06 n 02 boat 0 Water_craft 0 001 ~ 00000002 n 0000 | a thing that floats
00000002 06 n 02 punt 0 flatboat 0 002 @ 00000001 n 0000 + 00000001 v 0101 | a flat boat; \
"we hired a punt"; "pole on" - Anon
00000003 04 n 01 punt 1 000 | a kick
""",
    "index.noun": """boat n 1 1 ~ 1 0 00000001
flatboat n 1 1 @ 1 0 00000002
punt n 2 1 @ 2 0 00000003 00000002
water_craft n 1 1 ~ 1 0 00000001
""",
    "data.verb": "00000001 38 v 02 punt 0 pole 0 000 02 + 08 00 + 02 02 | push with a pole\n",
    "index.verb": "pole v 1 0 1 0 00000001\npunt v 1 0 1 0 00000001\n",
    "noun.exc": "boaten boat\n",
}


def write_wordnet(folder, **changed):
    folder.mkdir(exist_ok=True)
    for name, text in (WORDNET | changed).items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder
