<?php
$LANG['thanks'] = 'Merci, %s !';
$LANG['nights'] = 'Vous avez dormi %s nuits ici.';
$LANG['from'] = 'Salutations de notre part pour %s.';
