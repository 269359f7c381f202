// Counts a timed sitting down. The server decides when it ends; this only shows it.

const LAST_MINUTES = 5;
const LAST_SECONDS = 10;

export function runClock(clock) {
  // The page was made before it finished loading, so count from when it began to arrive.
  const arrivedAt = performance.timeOrigin + (performance.getEntriesByType("navigation")[0]?.responseStart ?? 0);
  const endsAt = arrivedAt + 1000 * Number(clock.dataset.secondsLeft);

  function tick() {
    const left = Math.floor((endsAt - Date.now()) / 1000);
    clock.classList.toggle("ending", left < 60 * LAST_MINUTES);
    if (left < 0) {
      clock.textContent = "Time is up. Your saved answers are handed in.";
      document.dispatchEvent(new Event("time-up"));
      return;
    }
    clock.textContent = `${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")} left`;
    if (left <= LAST_SECONDS) document.dispatchEvent(new Event("time-short"));
    setTimeout(tick, 500);
  }
  tick();
}
