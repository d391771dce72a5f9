for (const element of document.querySelectorAll(".maths")) {
  katex.render(element.textContent, element, {
    displayMode: element.classList.contains("displayed"),
    throwOnError: false,
  });
}
