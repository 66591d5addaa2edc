import lexnet

SCRIPT = """
RELATIONS CAUSE
  inverse: EFFECT
ATTRIBUTES severity
  scale: mild, grave
ADDENTRY flu
  class: n
  attributes: severity=mild
  CAUSE: fever, cough, ache
SAVE
"""
EVERYTHING = "SHOW *\nRELATIONS\nATTRIBUTES\nUNDEF --list"


def test_a_built_lexicon_is_restored_with_its_tables_and_its_queue(second_server, tmp_path):
    with lexnet.open(home=second_server.home) as lexicon:
        sitting = lexicon.build("backed-up")
        sitting.run(SCRIPT)
        lexicon.db_backup(tmp_path / "backup.zip")
        lexicon.drop("backed-up")
        lexicon.db_restore(tmp_path / "backup.zip", replace=True)
        restored = lexicon.build("backed-up").run(EVERYTHING)
        lexicon.drop("backed-up")
        assert restored == sitting.run(EVERYTHING)
        assert [row["name"] for row in restored[-1]["rows"]] == ["fever", "cough", "ache"]
