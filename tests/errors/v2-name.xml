<instance>
<domains><domain name="D">1</domain><domain name="D">2</domain></domains>
<variables><variable name="A" domain="D"/><variable name="B" domain="D"/></variables>

<constraints></constraints>
</instance>
