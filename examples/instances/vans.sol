Route #1: 7 1 24 5 9
Route #2: 13 10 2 18
Route #3: 12 15 17 8 23
Route #4: 20 19 14 3 6
Route #5: 22 16 21 11 4
Cost 674
