"""The service's baseline: a FastAPI route that fetches one entry, and does nothing else."""

from fastapi import FastAPI

import lexnet

app = FastAPI()
lexicon = lexnet.open()


@app.get("/entry/{word}")
def entry(word: str, dictionary: str):
    return lexicon.show(word, dictionary=dictionary)
