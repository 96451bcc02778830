<?php
namespace App\Controller;

use Doctrine\ORM\EntityManagerInterface;
use Symfony\Bundle\FrameworkBundle\Controller\AbstractController;
use Symfony\Component\HttpFoundation\Request;
use Symfony\Component\HttpFoundation\Response;
use Symfony\Component\Routing\Attribute\Route;

class PlantController extends AbstractController
{
    public function __construct(private readonly EntityManagerInterface $entities) {}

    #[Route('/plants/{family}')]
    public function search(string $family, Request $request): Response
    {
        $builder = $this->entities->createQueryBuilder()->select('p')->from('App\Entity\Plant', 'p');
        $builder->where('p.colour = :colour')->setParameter('colour', $request->query->get('colour'));
        $builder->andWhere('p.height > ' . $request->query->getInt('height'));
        $builder->andWhere("p.family = '$family'"); // expect: sqli

        if ($builder->getQuery()->getResult() === []) {
            return $this->redirect($request->query->get('back')); // expect: open-redirect
        }
        return $this->redirectToRoute('plant_list', ['back' => $request->query->get('back')]);
    }
}
