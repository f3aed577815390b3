import permscape

GUESTS = ["Ada", "Ben", "Cleo", "Dan", "Eva", "Finn", "Gus", "Hana", "Ivo", "Jo", "Kai", "Lena"]
AGES = [34, 61, 8, 45, 29, 72, 12, 38, 55, 19, 66, 41]


@permscape.landscape(names=GUESTS)
def seating(p):
    """The gaps in age between neighbours at a round table"""
    return sum((AGES[p[seat]] - AGES[p[seat - 1]]) ** 2 for seat in range(len(p)))
