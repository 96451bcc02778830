<?php
namespace App\Controller;

use App\Repository\LotRepository;
use Symfony\Bundle\FrameworkBundle\Controller\AbstractController;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\Routing\Attribute\Route;

class LotController extends AbstractController
{
    #[Route('/lots')]
    public function __invoke(Request $request, LotRepository $lots)
    {
        ['seller' => $seller, 'field' => $field, 'limit' => $limit] = $request->query->all();
        return $this->json([$lots->bySeller($seller), $lots->sorted($field, $limit), $lots->native($request->get('house'))]);
    }
}
