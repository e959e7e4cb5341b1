"""Which later accesses does a consume load order? Each module of `rules` gives one proposal's answer."""
