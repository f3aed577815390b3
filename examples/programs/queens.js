#!/usr/bin/env node
// A landscape and an operator that speak the protocol of docs/programs.md by themselves.
const readline = require("node:readline");

const numbers = (text) => text.trim().split(" ").map(Number);

// p[row] is the column of that row's queen, so only diagonals can clash.
function clashes(p) {
  const diagonals = new Set(p.flatMap((column, row) => ["/" + (row + column), "\\" + (row - column)]));
  return 2 * p.length - diagonals.size;
}

// The seed has 53 random bits, which is plenty for one draw.
function mirrorPair(seed, p) {
  const i = seed % Math.floor(p.length / 2);
  const j = p.length - 1 - i;
  [p[i], p[j]] = [p[j], p[i]];
  return p.join(" ");
}

console.log("permscape 1");
console.log("landscape queens 24 min Queens that share a diagonal");
console.log("operator mirror-pair Exchanges two elements that are equally far from the ends");
console.log("ready");

readline.createInterface({ input: process.stdin }).on("line", (line) => {
  const [, verb, rest] = line.match(/^(\S+) \S+ (.*)$/);
  const [first, second] = rest.split(";").map(numbers);
  console.log("ok " + (verb === "cost" ? clashes(first) : mirrorPair(first[0], second)));
});
