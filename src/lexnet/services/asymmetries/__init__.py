"""One-way links in a thesaurus or a bilingual pair: the report, verdicts and symmetrizing."""
