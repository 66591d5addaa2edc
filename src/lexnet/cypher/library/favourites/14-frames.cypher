// The patterns from which a verb's slot frames are made
WITH "consist" AS verb
MATCH (:Word {lang: "en", text: verb})-[:SENSE]->(sense:Sense)-[xlat:TRANSLATION]->(target:Word)
RETURN sense.dict AS dict, sense.comp AS pattern, target.text AS target, xlat.comp AS target_pattern
