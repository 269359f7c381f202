// Hands control back to the LMS, after choosing an assignment or registering.
document.querySelector("[data-submit-at-once]")?.submit();

document.querySelector("[data-close-registration]")?.addEventListener("click", () => {
  // The message holds nothing, and the LMS's page may be at an address that is not yet known.
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
});
