// Runs in the browser as the body of a function, and returns what is wrong with the page's layout.
const faults = [];
const slack = 0.5;
if (document.documentElement.scrollWidth > document.documentElement.clientWidth) {
  faults.push("the page scrolls sideways");
}
for (const figure of document.querySelectorAll("figure.chart")) {
  const shown = [...figure.querySelectorAll("svg")].filter(svg => svg.getClientRects().length > 0);
  if (shown.length !== 1) {
    faults.push(`${shown.length} drawings are shown for ${figure.innerText}`);
    continue;
  }
  const svg = shown[0];
  const report = fault => faults.push(`${svg.querySelector("title").textContent}: ${fault}`);
  const frame = svg.getBoundingClientRect();
  const outside = box =>
    box.left < frame.left - slack || box.right > frame.right + slack ||
    box.top < frame.top - slack || box.bottom > frame.bottom + slack;
  const shapes = [...svg.querySelectorAll("path, rect")];
  if (frame.width < 100 || frame.height < 50 || shapes.length < 2) {
    report("is not drawn");
  }
  if (shapes.some(shape => outside(shape.getBoundingClientRect()))) {
    report("a shape is cut off");
  }
  const scale = frame.width / svg.viewBox.baseVal.width;
  const labels = [...svg.querySelectorAll("text")].map(text => ({
    text: text.textContent,
    box: text.getBoundingClientRect(),
    size: parseFloat(getComputedStyle(text).fontSize) * scale,
  }));
  labels.forEach((label, i) => {
    if (outside(label.box)) {
      report(`"${label.text}" is cut off`);
    }
    if (label.size < 8) {
      report(`"${label.text}" is too small to read`);
    }
    for (const other of labels.slice(0, i)) {
      const a = label.box;
      const b = other.box;
      if (Math.min(a.right, b.right) - Math.max(a.left, b.left) > slack &&
          Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > slack) {
        report(`"${label.text}" overlaps "${other.text}"`);
      }
    }
  });
}
return faults;
