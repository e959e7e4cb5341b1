"""What commands print and how they end. Nothing here needs click, which is slow to load."""
