"""Dependency rules: which accesses does a consume load order?"""
