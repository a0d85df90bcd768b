"""Drop-ins for the libraries that sayhash replaces: a program moves by changing one import.

Each module takes what its original takes, and raises the same types.
"""
