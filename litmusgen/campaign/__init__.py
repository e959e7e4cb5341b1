"""Many tests at once: scheduling, the campaign store and corpora."""
