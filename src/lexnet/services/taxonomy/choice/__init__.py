"""Which sense of its genus term each definition means, told from the dictionary's own text.

`questions` pairs each genus term with the senses that it may mean, `space` learns which words go
together, `signals` measures each pair from the `evidence`, and `ranking` weighs the signals.
"""
