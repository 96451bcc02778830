<?php
return ['hello' => 'Shwmae'];
