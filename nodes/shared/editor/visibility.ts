/** What has `data-when="format: svg card"` applies only while that setting has one of those values. */
export function hideWhatDoesNotApply(form: JQuery, values: Readonly<Record<string, unknown>>): void {
  for (const element of form.find('[data-when]')) {
    const [name = '', ...wanted] = String(element.dataset.when).split(/:? /);
    element.hidden = !wanted.includes(String(values[name]));
  }
}

export function unfold(control: JQuery): void {
  control.parents('details').prop('open', true);
}

/**
 * Says in a control's row what is wrong with it, or at the top for a setting that has no control. A bad value
 * stops the node even where it does not apply, so its row comes into view, and stays while it is corrected.
 */
export function showProblem(form: JQuery, name: string, control: JQuery, problem: string | null): void {
  const shown = form.find(`[data-problem="${name}"]`);
  if (shown.text() === (problem ?? '')) return;
  shown.remove();
  if (problem === null) return;
  const note = $('<p>', { class: 'weather-type-problem', role: 'alert', 'data-problem': name }).text(problem);
  if (control.length === 0) form.prepend(note);
  control.closest('.form-row').append(note);
  control.parents('[data-when]').removeAttr('data-when').prop('hidden', false);
  unfold(control);
}
