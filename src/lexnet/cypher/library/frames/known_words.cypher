// Which of some spellings a loaded dictionary of the language has.
// $lang: the language. $words: exact spellings.
MATCH (word:Word) WHERE word.lang = $lang AND word.text IN $words
RETURN collect(word.text) AS known
