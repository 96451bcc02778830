<?php
$LANG['thanks'] = 'Thank you, %s!';
$LANG['nights'] = 'You stayed %s nights.';
$LANG['from'] = 'Greetings to %s.';
