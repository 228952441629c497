"""Revising a plan step by step: the next plan, what changed, and why a parcel is in it."""
