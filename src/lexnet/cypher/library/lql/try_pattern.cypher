// Fails unless a regular expression is sound.
// $pattern: the expression.
RETURN "" =~ $pattern AS matches
