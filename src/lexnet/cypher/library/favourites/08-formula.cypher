// The definitions that use a defining formula
WITH "part of" AS formula
MATCH (sense:Sense) WHERE sense.def CONTAINS formula
RETURN sense.dict AS dict, sense.id AS sense, sense.def AS definition LIMIT 200
