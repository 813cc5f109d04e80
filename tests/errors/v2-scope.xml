<instance>
<domains><domain name="D">1..2</domain></domains>
<variables><variable name="A" domain="D"/><variable name="B" domain="D"/></variables>

<constraints><constraint scope="A Z" reference="R"/></constraints>
</instance>
