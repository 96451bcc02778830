<?php echo $this->element('heading', ['size' => 2]); ?>
