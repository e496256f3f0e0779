// Keeps a page's choices in its address, so that they survive a reload and can be shared.
const address = {
  get: (name) => new URLSearchParams(location.search).get(name),

  // An empty value takes the name out.
  set(values) {
    const url = new URL(location.href);
    for (const [name, value] of Object.entries(values)) {
      if (value) url.searchParams.set(name, value);
      else url.searchParams.delete(name);
    }
    url.search = url.search.replaceAll("%2C", ",").replaceAll("%2F", "/");
    if (url.href !== location.href) history.replaceState(null, "", url);
  },
};
