import gc

import pytest

from lexnet.ldb.garbage import seldom_collected


def test_the_callers_setting_comes_back_after_nested_use_and_a_failure():
    before = gc.get_threshold()

    @seldom_collected()
    def fail():
        with seldom_collected():
            assert gc.get_threshold() > before
        raise KeyError

    with pytest.raises(KeyError):
        fail()
    assert gc.get_threshold() == before
