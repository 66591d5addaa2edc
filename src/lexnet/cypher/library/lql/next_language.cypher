// The next language that has words, found in their index without reading them all.
// $after: the previous language, or "".
MATCH (word:Word) WHERE word.lang > $after AND word.text IS NOT NULL
RETURN word.lang AS lang ORDER BY word.lang LIMIT 1
