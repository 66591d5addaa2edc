// The senses that have a feature (after lexnet feature)
WITH "human" AS feature
MATCH (mark:Addendum {kind: "feature", subject: feature})-[:ON]->(sense:Sense)
RETURN sense.dict AS dict, sense.id AS sense, mark.value AS value, mark.origin AS origin LIMIT 200
