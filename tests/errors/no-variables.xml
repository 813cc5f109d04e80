<instance format="XCSP3"/>
