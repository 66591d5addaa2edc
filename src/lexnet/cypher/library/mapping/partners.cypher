// The mapping between two dictionaries, whichever way it was made: [sense, its partner, score].
// $dict, $other: dictionaries' names.
MATCH (sense:Sense {dict: $dict})-[link:MAPS_TO]-(partner)
WHERE sense.id IS NOT NULL AND partner.dict = $other
RETURN collect([sense.id, partner.id, link.score]) AS found
