# What load() might return. The gallery, the workbench and "mullion widget check" draw from it.
full: { waves: 3 waves so far }
empty: { waves: Nobody has waved yet }
