for (const input of document.querySelectorAll('input[list]')) {
  input.addEventListener('input', async () => {
    const typed = input.value
    // In a team, only the last name is completed.
    const team = typed.split(' + ')
    const response = await fetch(`/names?${new URLSearchParams({ search: team.pop() })}`)
    const users = response.ok ? await response.json() : []
    if (input.value === typed)
      input.list.replaceChildren(...users.map(({ id, name }) => new Option(name, [...team, id].join(' + '))))
  })
}
